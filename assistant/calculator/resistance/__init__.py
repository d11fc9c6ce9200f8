"""Rates a material for media and temperatures, from the handbooks and the resistance charts."""

from .exposure import RATINGS, Exposure, Rating, Reason, worst_rating
from .rating import customary, first_choice, ranked, rate

__all__ = ["RATINGS", "Exposure", "Rating", "Reason", "customary", "first_choice", "ranked", "rate", "worst_rating"]
