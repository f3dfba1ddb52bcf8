"""Fine-tunes the encoder. Only this package needs PyTorch."""
