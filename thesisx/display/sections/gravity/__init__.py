"""The sections of the gravity chapter."""
