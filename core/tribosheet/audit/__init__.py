"""Checking, comparing and handing over records and sheets."""
