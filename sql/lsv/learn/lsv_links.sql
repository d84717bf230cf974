-- The linking elements of compounds, such as the s of `mitglied-s-land`. Words that divide by chance have all
-- kinds of letters between their parts, so a true linking element stands out by its large share.
-- Row: a linking element.
--   link: its letters
--   compounds: how many words divide with it, and not without any linking element; at least 10
--   share: their share of all the words that divide only with some letters between the parts
CREATE TABLE lsv_links AS
WITH linked AS (FROM lsv_divisions ANTI JOIN (FROM lsv_divisions WHERE link = '') USING (word))

SELECT
    link,
    count(DISTINCT word) AS compounds,
    round(compounds / (SELECT count(DISTINCT word) FROM linked), 4) AS share
FROM linked
GROUP BY link
HAVING compounds >= 10 AND share > $lsv_link_share
ORDER BY compounds DESC, link;
