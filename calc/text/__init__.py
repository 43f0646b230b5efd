"""Reading what people type: part names, amounts, and the words around them."""
