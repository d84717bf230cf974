-- How far the words that begin alike agree on a cut. Turkish olma looks like a root by itself, but most
-- words in ol- are cut there; few Finnish words in kä- are. Stems follow this consensus.
-- Row: a beginning that three or more training words share.
--   beginning: its letters
--   words: how many longer words begin so
--   odds: their mean probability of a cut after it
CREATE TABLE morph_beginnings AS
SELECT left(form, cut) AS beginning, count(*)::INTEGER AS words, round(avg(odds[cut]::DECIMAL(3, 2)), 2)::FLOAT AS odds
FROM (
    SELECT form, odds, unnest(range(1, length(form))) AS cut
    FROM chain_cut_odds
    SEMI JOIN vocabulary ON word = form
)
GROUP BY beginning
HAVING count(*) >= 3
ORDER BY beginning;
