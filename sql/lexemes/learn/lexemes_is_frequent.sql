-- Whether a word is in the most frequent eighth. The other forms of such a word should occur too.
CREATE TEMP MACRO lexemes_is_frequent(rank) AS rank < (SELECT count(*) / 8 FROM lexemes_words);
