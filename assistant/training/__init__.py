"""The course: lessons, generated exercises, the diagnosis of slips, and progress."""
