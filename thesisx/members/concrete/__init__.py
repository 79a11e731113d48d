"""Reinforced and prestressed concrete members, by ACI 318."""
