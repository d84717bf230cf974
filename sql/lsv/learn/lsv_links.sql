-- The linking elements of compounds, such as the s of `mitglied-s-land`. Chance divisions spread over many
-- letters, so a true link stands out by its share.
-- Row: a linking element.
--   link: its letters
--   compounds: the words that divide with it and not without a link; 10 or more
--   share: their part of all the words that divide only with a link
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
