"""Task panels. Each changes the document through macro calls only, in one undo step."""
