from morphdb.learning.graph.header import Header, parse_header


def test_a_line_that_starts_no_field_continues_the_one_before():
    sql = """-- Words and
-- their counts.
-- Row: a word.
--   word: as it is
--     spelt
--   count: occurrences
-- Example: FROM words
--     LIMIT 1
-- Public.
CREATE TABLE words AS
-- Row: not part of the header
SELECT 1;"""
    columns = {"word": "as it is spelt", "count": "occurrences"}
    assert parse_header(sql) == Header(
        "Words and their counts.", "a word.", columns, "FROM words LIMIT 1", "", True
    )


def test_an_object_is_internal_unless_it_says_otherwise():
    header = parse_header("-- Vectors.\n-- Kernel: vectors.embed\nCREATE TABLE v (id INTEGER);")
    assert (header.public, header.kernel) == (False, "vectors.embed")
