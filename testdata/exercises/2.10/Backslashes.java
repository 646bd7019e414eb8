a /* A backslash means nothing here: C:\temp\ */ b
c /* Nor is this an error, as it is in code: C:\ufeed */ d
