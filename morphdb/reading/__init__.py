"""The one place where users' files and frames become lines of text, or lists of words.

Start at sources.py, which takes whatever was given to `learn` and passes each file to files.py. Those two use
four folders, and each folder imports only from the ones before it: text/ turns bytes into lines, tables/
finds the text in rows and columns, documents/ takes it out of markup, and lists/ reads files with a word in
each line.
"""
