-- Telugu text in the Latin letters of WX notation. Other characters are kept as they are.
-- Example: SELECT morph_wx('కంపెనీకంటే')
-- Public.
CREATE MACRO morph_wx(text) AS
translate(
    -- Five letters are spelt with a modifier: ఎ is eV, ఒ is oV, ఱ is rY, ళ is lY and ఴ is lYY.
    regexp_replace(regexp_replace(replace(
        -- Every consonant gets its inherent a, which a vowel sign or virama takes away: క ka, కి ki, క్ k.
        regexp_replace(
            regexp_replace(nfc_normalize(text::VARCHAR), '[క-హ]\x{0C3C}?', '\0a', 'g'),
            'a([\x{0C3E}-\x{0C4D}\x{0C62}])', '\1', 'g'
        ),
        'ఴ', 'ళY'), '[ఱళ]', '\0Y', 'g'), '[ఎఒ\x{0C46}\x{0C4A}]', '\0V', 'g'
    ),
    -- The virama is last in the first list and has no counterpart in the second, so `translate` drops it.
    'అఆఇఈఉఊఋౠఌఎఏఐఒఓఔ' || 'ాిీుూృౄౢెేైొోౌ' || 'ంఃఁ఼' || 'కఖగఘఙచఛజఝఞటఠడఢణతథదధనపఫబభమయరఱలళవశషసహ' || '౦౧౨౩౪౫౬౭౮౯' || '్',
    'aAiIuUqQLeeEooO' || 'AiIuUqQLeeEooO' || 'MHzZ' || 'kKgGfcCjJFtTdDNwWxXnpPbBmyrrllvSRsh' || '0123456789'
);
