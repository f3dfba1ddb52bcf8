"""Railroads, states, jobs and months, however their names are printed."""
