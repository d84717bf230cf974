-- Pieces with spaces between them, as one word of an interlinear line. A hyphen stands where no piece has another mark.
-- Example: SELECT morph__leipzig('wa na soma =je')
CREATE MACRO morph__leipzig(pieces) AS replace(regexp_replace(pieces, ' ?([=~]) ?', '\1', 'g'), ' ', '-');
