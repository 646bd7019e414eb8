a = """
  sound""";
b = """text""";
