com.example.SixWheel
