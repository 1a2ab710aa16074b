"""The routes and pages of `grade serve`. They take a request, make a call and answer."""
