For dO doubles fin finall throwss interfaces synchronize try1 __ _x
var yield record sealed permits module when non-sealed
class while true null for
