"""Precast, prestressed planks."""
