-- Format 1 to format 2. A word keeps its cuts, its stem and its chain. Format 1 has no groups, so they come from its stems.

-- The same tables under other names. A slim model, or one without a method, lacks some of them.
ALTER TABLE morph_affix_clusters RENAME TO morph__automaton_affix_clusters;
ALTER TABLE morph_affix_odds RENAME TO morph__affix_probabilities;
ALTER TABLE morph_annotated RENAME TO chains_annotated;
ALTER TABLE morph_automaton_analyses RENAME TO morph__automaton_analyses;
ALTER TABLE morph_automaton_arcs RENAME TO morph__automaton_arcs;
ALTER TABLE morph_automaton_exits RENAME TO morph__automaton_exits;
ALTER TABLE morph_piece_odds RENAME TO morph__piece_probabilities;
ALTER TABLE morph_root_letters RENAME TO morph__root_letters;
ALTER TABLE morph_spelling_changes RENAME TO morph__spelling_changes;
ALTER TABLE morph_steps RENAME TO morph__steps;
ALTER TABLE morph_word_clusters RENAME TO morph__word_clusters;
ALTER TABLE IF EXISTS morph_irregular_forms RENAME TO automaton_irregular_forms;
ALTER TABLE IF EXISTS token_pairs RENAME TO counts_token_pairs;
ALTER TABLE IF EXISTS user_clusters RENAME TO given_user_clusters;
ALTER TABLE IF EXISTS morph_lsv_allomorphs RENAME TO morph__lsv_allomorphs;
ALTER TABLE IF EXISTS morph_lsv_cautious_trie RENAME TO morph__lsv_cautious_trie;
ALTER TABLE IF EXISTS morph_lsv_morphs RENAME TO morph__lsv_morphs;
ALTER TABLE IF EXISTS morph_lsv_plain_trie RENAME TO morph__lsv_plain_trie;
ALTER TABLE IF EXISTS morph_lsv_seeds RENAME TO morph__lsv_seeds;
ALTER TABLE IF EXISTS morph_lsv_words RENAME TO morph__lsv_words;
ALTER TABLE IF EXISTS morph_paradigm_dictionary RENAME TO morph__paradigms_dictionary;
ALTER TABLE IF EXISTS morph_paradigm_forms RENAME TO morph__paradigms_forms;
ALTER TABLE IF EXISTS morph_paradigm_lexicon RENAME TO morph__paradigms_lexicon;
ALTER TABLE IF EXISTS morph_paradigm_validity RENAME TO morph__paradigms_validity;
ALTER TABLE IF EXISTS paradigm_captures RENAME TO paradigms_captures;
ALTER TABLE IF EXISTS paradigm_merges RENAME TO paradigms_merges;
ALTER TABLE IF EXISTS paradigm_morphemes RENAME TO paradigms_morphemes;
ALTER TABLE IF EXISTS morph_stembags_stems RENAME TO morph__stembags_stems;
ALTER TABLE IF EXISTS morph_stembags_suffixes RENAME TO morph__stembags_suffixes;
ALTER TABLE IF EXISTS morph_stembags_paradigms RENAME TO morph__stembags_paradigms;
CREATE TABLE IF NOT EXISTS morph__stembags_paradigms (cluster INTEGER, suffix VARCHAR, stems BIGINT, share DOUBLE);
CREATE TABLE stembags_attested_paradigms AS FROM morph__stembags_paradigms;
ALTER TABLE IF EXISTS annealing_clusters DROP left_context;
ALTER TABLE IF EXISTS annealing_clusters DROP right_context;
ALTER TABLE IF EXISTS annealing_curve ADD words INTEGER;
ALTER TABLE IF EXISTS annealing_curve ADD left_moved INTEGER;
ALTER TABLE IF EXISTS annealing_curve ADD right_moved INTEGER;

-- The words and their groups. A lemma is the shortest word with its stem.
CREATE TEMP TABLE corpus AS FROM (FROM morph_known UNION ALL FROM morph_rare_words) WHERE count > 0;
CREATE TABLE morph__known AS SELECT * EXCLUDE (stem) FROM morph_known WHERE count > 0;
CREATE TABLE morph__rare_words AS SELECT * EXCLUDE (stem) FROM morph_rare_words;
CREATE TABLE morph__bound_chains AS SELECT word, chain, word IN (SELECT stem FROM corpus) AS is_stem FROM morph_known WHERE count = 0;
CREATE TABLE morph__known_stems AS
SELECT word, stem FROM corpus UNION SELECT stem, stem FROM corpus WHERE stem NOT IN (SELECT word FROM corpus) ORDER BY stem, word;
CREATE TABLE morph__learnt_lemmas AS
SELECT stem, first(word ORDER BY word <> stem, length(word), count DESC, word) AS lemma FROM corpus GROUP BY stem HAVING lemma <> stem ORDER BY stem;

-- An unseen word is stemmed as the known words with its beginning and its ending are.
CREATE TABLE morph__rewrites AS
WITH aligned AS (
    SELECT word, stem, greatest(strpos(word, stem) - 1, 0) AS start,
        len(list_filter(range(1, length(stem) + 1), lambda size: substr(word, start + 1, size) = left(stem, size))) AS kept
    FROM corpus
),

ends AS (
    SELECT true AS at_start, left(word, size) AS edge, start AS taken, '' AS put FROM aligned, range(6) AS sizes (size) WHERE size < length(word) - 1
    UNION ALL
    SELECT false, right(word, size), length(word) - start - kept, stem[kept + 1:] FROM aligned, range(11) AS sizes (size) WHERE size < length(word) - 1
),

counted AS (
    SELECT *, sum(words) OVER (PARTITION BY at_start, edge) AS of_edge FROM (SELECT *, count(*) AS words FROM ends GROUP BY ALL)
)

SELECT at_start, edge, taken::TINYINT AS taken, put, (100 * words / of_edge)::TINYINT AS percent, words = max(words) OVER (PARTITION BY at_start, edge) AS is_guess
FROM counted
WHERE (edge = '' AND taken = 0 AND put = '') OR (words >= 3 AND 10 * words >= of_edge AND taken <= length(edge))
ORDER BY ALL;

-- A correction reaches no other corpus word, until the next change to the answers.
CREATE TABLE morph__corrected_stems AS
SELECT word, given.stem, coalesce(learnt.stem, word) AS learnt_stem, word AS base
FROM morph_corrections AS given
LEFT JOIN morph__known_stems AS learnt USING (word)
WHERE given.stem IS NOT NULL
ORDER BY word;
CREATE TABLE morph__corrected_words AS SELECT word, stem, learnt_stem, false AS leads_group FROM morph__corrected_stems;
CREATE TABLE morph__overrides AS
SELECT word, coalesce(corrected.morphs, annotated.morphs) AS morphs, NULL::VARCHAR[] AS chain, true AS is_given
FROM (FROM morph_corrections WHERE morphs IS NOT NULL) AS corrected
FULL JOIN chains_annotated AS annotated USING (word)
ORDER BY word;

-- An unseen word is cut by the same blend of the chains and the letters. The bias makes up for the lower threshold.
CREATE TABLE morph__cut_letters AS SELECT letters, weight FROM morph_cut_letters;
CREATE TABLE morph__cut_adjustments AS SELECT letters, adjustment AS weight FROM morph_cut_letters WHERE adjustment <> 0;
CREATE TABLE morph__cut_weights AS
SELECT evidence, (CASE evidence WHEN 'chains' THEN 0.4 WHEN 'letters_after' THEN 0.6 WHEN 'bias' THEN -0.4 ELSE 0 END)::DOUBLE AS weight
FROM unnest([
    'chains', 'letters_after', 'letters_before', 'ends_stem', 'variety', 'word_before', 'stem_before', 'inside_stem', 'short_root', 'piece_after', 'bias'
]) AS kinds (evidence);
CREATE TABLE morph__parents AS SELECT form, is_word, weight, children, chain_odds AS chain_probabilities FROM morph_parents;
CREATE TABLE morph__links AS
SELECT form, kind, CASE kind WHEN 'suffix' THEN form[cut + 1:] WHEN 'prefix' THEN form[:cut] ELSE '' END AS affix, cut, parent, probability, similarity
FROM morph_links;
CREATE TABLE morph__affix_words AS SELECT affix, kind, count(*) AS types FROM morph__links WHERE affix <> '' GROUP BY ALL ORDER BY ALL;
-- Every word begins and ends with the empty core, so no step is ruled out.
CREATE TABLE morph__automaton_steps AS SELECT *, ['', ''] AS parent_cores FROM morph_automaton_steps;

CREATE TABLE morph__alphabet AS
SELECT string_agg(DISTINCT letter, '' ORDER BY letter) AS letters, '' AS swaps FROM (SELECT unnest(string_split(word, '')) AS letter FROM corpus);
CREATE TABLE morph__clitic_side AS SELECT NULL::VARCHAR AS clitic_side;
CREATE TABLE morph__direction AS SELECT 0::DOUBLE AS prefix_share, false AS is_prefixing;

-- What format 1 did not learn.
CREATE TABLE lexemes_usual_forms (edge VARCHAR, stem_end VARCHAR, form_end VARCHAR);
CREATE TABLE morph__accented_stems (bare VARCHAR, word VARCHAR, stem VARCHAR, precedence INTEGER);
CREATE TABLE morph__corrected_forms (word VARCHAR, morphs VARCHAR[], chain VARCHAR[], is_recut BOOLEAN);
CREATE TABLE morph__corrected_lemmas (stem VARCHAR, lemma VARCHAR);
CREATE TABLE morph__cut_words (piece VARCHAR, commonness DECIMAL(3, 1), forms INTEGER);
CREATE TABLE morph__doubted_cuts (stem VARCHAR, before VARCHAR);
CREATE TABLE morph__ending_varieties (ending VARCHAR, variety DECIMAL(3, 1));
CREATE TABLE morph__given_lemmas (word VARCHAR, lemma VARCHAR);
CREATE TABLE morph__insertions (affix VARCHAR, kind VARCHAR, letters VARCHAR, size INTEGER, at_start BOOLEAN);
CREATE TABLE morph__partners (word VARCHAR, partner VARCHAR, rule VARCHAR, pairs INTEGER, percent TINYINT);
CREATE TABLE morph__rare_stems (word VARCHAR, stem VARCHAR);
CREATE TABLE morph__variants (word VARCHAR, usual VARCHAR);

DROP TABLE corpus;
DROP TABLE morph_automaton_steps;
DROP TABLE morph_beginnings;
DROP TABLE morph_cut_letters;
DROP TABLE morph_frequent_words;
DROP TABLE morph_inflectional_affixes;
DROP TABLE morph_known;
DROP TABLE morph_links;
DROP TABLE morph_parents;
DROP TABLE morph_rare_words;

-- A value that was only the default is no setting of the user's.
DELETE FROM morph_meta
WHERE key IN ('parameter.inflection_bar', 'parameter.stem_threshold')
    OR key || '=' || value IN ('parameter.annealing_sweeps=6', 'parameter.cut_threshold=0.4', 'parameter.letter_weight=0.6');
