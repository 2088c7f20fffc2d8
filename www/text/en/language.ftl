## What a language says of itself.

language_name = English
# The value of the page's lang attribute, by which a browser picks fonts and voices.
language_tag = en
language_origin = English is the original. The other languages are model-translated.

## The menu.

language_label = Language
language_browser = Language: automatic
