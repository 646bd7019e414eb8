assert break byte case catch const continue default do double enum
final finally float for goto implements interface long native short
strictfp switch synchronized throw throws transient try volatile _
