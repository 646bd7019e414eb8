/* skipped
   whole # */ a
@Override b || c
\u0041bc größe "\u0041" "\0" d
"""
  block
  """ e
