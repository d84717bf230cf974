-- The linking elements of compounds, such as the s of `mitglied-s-land`.
-- Row: a linking element.
--   link: its letters
--   compounds: the words that divide with it and not without a link
--   share: that number over the words that divide without a link
CREATE TABLE lsv_links AS
WITH unlinked AS (SELECT DISTINCT word FROM lsv_divisions WHERE link = '')

SELECT
    link,
    count(DISTINCT word) AS compounds,
    round(compounds / (SELECT greatest(count(*), 1) FROM unlinked), 4) AS share
FROM lsv_divisions
ANTI JOIN unlinked USING (word)
GROUP BY link
HAVING share >= $lsv_link_share
ORDER BY compounds DESC, link;
