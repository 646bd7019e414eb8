a / b // still a comment
a /= b //= a comment too
a / / b
