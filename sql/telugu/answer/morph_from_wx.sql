-- Turns WX notation, which writes Indic scripts in Latin letters, into Telugu script. Every Latin letter that WX
-- uses is converted, and other characters are kept.
-- Example: SELECT morph_from_wx('kaMpeVnIkaMte')
-- Public.
CREATE MACRO morph_from_wx(text) AS
list_reduce(
    -- Each vowel, and the sign that it becomes after a consonant: క్ఇ is కి, and క్అ is క.
    ['అ', 'ఆా', 'ఇి', 'ఈీ', 'ఉు', 'ఊూ', 'ఋృ', 'ౠౄ', 'ఌౢ', 'ఎె', 'ఏే', 'ఐై', 'ఒొ', 'ఓో', 'ఔౌ'],
    lambda spelt, vowel: replace(spelt, '్' || vowel[1], vowel[2:]),
    translate(
        replace(replace(replace(replace(replace(
            -- A consonant is bare, with a virama, until a vowel is joined to it.
            regexp_replace(text::VARCHAR, '(?:lYY|[lr]Y|[kKgGfcCjJFtTdDNwWxXnpPbBmyrlvSRsh])Z?', '\0్', 'g'),
            'lYY', 'ఴ'), 'lY', 'ళ'), 'rY', 'ఱ'), 'eV', 'ఎ'), 'oV', 'ఒ'
        ),
        'aAiIuUqQLeEoO' || 'MHzZ' || 'kKgGfcCjJFtTdDNwWxXnpPbBmyrlvSRsh',
        'అఆఇఈఉఊఋౠఌఏఐఓఔ' || 'ంఃఁ఼' || 'కఖగఘఙచఛజఝఞటఠడఢణతథదధనపఫబభమయరలవశషసహ'
    )
);
