017 0xFFFFFFFF 0b1_01L -2147483648 0.1f 1e21 0x1.8p1
'\101' "tab\there \u00e9 \uD800"
"""
    one \
    line
      two\s
    """
