from morphdb.cli import main

main(prog_name="morphdb")
