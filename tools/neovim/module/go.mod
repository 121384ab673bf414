module example.com/draw

go 1.27
