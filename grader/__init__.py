"""An autograder for automata, regexes, grammars and Turing machines. See docs/scripting.md."""

__version__ = "1.2.0"
__all__ = [
    "GraderError",
    "assert_equivalent",
    "canonical",
    "counterexample",
    "grade",
    "load",
    "load_assignment",
    "parse_regex",
]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from grader.api import (
        assert_equivalent,
        canonical,
        counterexample,
        grade,
        load,
        load_assignment,
        parse_regex,
    )
    from grader.errors import GraderError
else:

    def __getattr__(name: str) -> object:
        """Import on first use: pytest loads this package in every project that has it installed."""
        if name not in __all__:
            raise AttributeError(f"module 'grader' has no attribute {name!r}")
        from grader import api, errors

        globals()[name] = getattr(errors if name == "GraderError" else api, name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
