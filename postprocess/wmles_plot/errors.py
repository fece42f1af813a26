class InputError(Exception):
    """Bad input from the user: exit status 2. The message names the cause and the remedy."""
