"""The long runs behind docs/validation.md."""
