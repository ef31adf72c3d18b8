"""Tournaments: a thin layer that draws ordinary tables, listens to them and adds up their lists."""
