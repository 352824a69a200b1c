### Danish. Written by a language model, and not checked by a native speaker.
