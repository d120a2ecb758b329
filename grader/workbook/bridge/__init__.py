"""The Python behind the calls of web/checker/types.js. It runs in the page, on a bare Python."""
