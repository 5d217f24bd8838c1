print("Hello from flash: " + 6 * 7);
