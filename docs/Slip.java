String s = "hi;
