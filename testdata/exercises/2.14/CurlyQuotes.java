a = """
    “Curly quotes” are plain text here: “””
    """;
b = "“" + "”";
