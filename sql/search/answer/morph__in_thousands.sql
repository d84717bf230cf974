-- A whole number with this `sign` between its thousands. Any other token stays as it is.
-- Example: SELECT morph__in_thousands('12.000', ',')
CREATE MACRO morph__in_thousands(form, sign) AS
CASE
    WHEN regexp_full_match(form, '[1-9][0-9]*|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:\.[0-9]{3})+)')
        THEN replace(reverse(regexp_replace(reverse(translate(form, ',.', '')), '([0-9]{3})\B', '\1,', 'g')), ',', sign)
    ELSE form
END;
