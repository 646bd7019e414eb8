a = """
  sound""";
b = """
  never closed ""
