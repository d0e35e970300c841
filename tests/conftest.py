from hypothesis import settings

# Seeded, so that a failure in CI can be repeated.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
