a = """
    one "two" ""three""
    // no comment \""" \\
    joined \
    line""";
b = """  
""" + "" + "";
