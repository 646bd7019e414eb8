a = "open;
b = 'c;
'' 'ab' ''' '\q' "\d" 'it's' '🐢' end
"""no line end""" after
