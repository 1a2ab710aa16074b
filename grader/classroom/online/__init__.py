"""A class that works through a server: links, drafts, hand-ins and the teacher's marking. It knows nothing of HTTP."""
