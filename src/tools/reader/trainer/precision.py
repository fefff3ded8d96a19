"""Which floats this processor is fastest with."""

import torch

# A processor that has instructions for 16-bit floats multiplies them several times as fast.
HAS_SHORT_FLOATS = bool(torch.cpu.get_capabilities().get("avx512_bf16"))
PRECISION = torch.bfloat16 if HAS_SHORT_FLOATS else torch.float32
