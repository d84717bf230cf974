-- How much of the vocabulary each sign begins. It shows which scripts the corpus is written in.
-- Row: a character.
--   sign: the character
--   words: how many distinct words begin with it
CREATE TEMP VIEW syllables_signs AS SELECT word[1] AS sign, count(*) AS words FROM vocabulary GROUP BY sign;
