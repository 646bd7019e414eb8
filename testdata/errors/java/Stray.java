a ###` b \ c
/* never
closed