a = “one”; b = "two”; c = ‘x’;
d  = e – f； g ≤ h ＝＝ i
