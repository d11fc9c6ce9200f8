"""A company's stock without a database."""


class Shelf:
    def __init__(self, *articles, fault=None):
        self.articles, self.fault = articles, fault

    def is_empty(self):
        return False

    def unreadable(self):
        return self.fault

    def between(self, ring_id, cord):
        return [a for a in self.articles if ring_id[0] <= a.ring_id <= ring_id[1] and cord[0] <= a.cord <= cord[1]]
