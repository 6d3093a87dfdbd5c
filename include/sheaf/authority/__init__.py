"""Persons and venues: who wrote each work and where it appeared, as names change."""
